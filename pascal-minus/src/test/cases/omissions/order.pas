program P;
var i: integer;
const c = 1;
begin end.
