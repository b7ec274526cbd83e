{ Static and dynamic links part ways. However deep Descend goes, its static link leads
  straight to the Outer that started it, so it sees that call's mark. }
program Links;

procedure Outer(mark: integer);

  procedure Descend(steps: integer);
  begin
    if steps > 0 then
      Descend(steps - 1)
    else
    begin
      if mark < 3 then Outer(mark + 1);
      write(mark)
    end
  end;

begin
  Descend(2)
end;

begin
  Outer(1)
end.
