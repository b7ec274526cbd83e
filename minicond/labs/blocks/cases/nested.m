if 0 then begin
  if 1 then begin print("a"); print("b") end else print("c");
  print("d")
end else begin
  begin print("e") end;
  print("f\n")
end;
