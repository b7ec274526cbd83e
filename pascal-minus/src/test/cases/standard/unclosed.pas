program Unclosed;
begin (* never closed
end.
