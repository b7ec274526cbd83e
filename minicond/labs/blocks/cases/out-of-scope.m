begin int inner = 1; print(inner) end;
print(inner);
