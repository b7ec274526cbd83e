int zero;
if zero != 0 then begin int share = 100 / zero; print(share) end;
print("safe\n");
