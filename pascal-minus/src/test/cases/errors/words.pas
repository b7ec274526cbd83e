program Words;
var my_count: integer;
begin
  my_count := 2147483648
end. { a comment { within } a comment
