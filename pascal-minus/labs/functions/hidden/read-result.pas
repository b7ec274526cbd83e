program ReadResult;
function Square(n: integer): integer;
begin Square := n * n end;
function Input: integer;
begin read(Input) end;
begin
  write(Input)
end.
