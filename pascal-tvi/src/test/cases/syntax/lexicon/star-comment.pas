program test (input, output);
var a, b : integer;
begin
  (* note *) a := 1
end.
