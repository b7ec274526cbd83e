program P;
begin
  write(abs(i));
  write(r.f(i))
end.
