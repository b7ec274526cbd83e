int a = 3;
if a > 2 then begin print("big"); a = 10 end else begin print("small"); a = 20 end;
print(" ", a, "\n");
if a < 2 then begin print("small"); a = 30 end else begin print("big"); a = a + 1 end;
print(" ", a, "\n");
