int ignored;
function move(discs, from, to, spare)
  if discs > 0 then begin
    ignored = move(discs - 1, from, spare, to);
    print(from, to, ";");
    ignored = move(discs - 1, spare, to, from)
  end;
ignored = move(3, 1, 3, 2);
print("\n");
