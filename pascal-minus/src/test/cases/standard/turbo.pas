program Turbo;
uses crt;
var my_count: integer;
begin end.
