program test (input, output);
const n = 1;
begin write(1) end.
