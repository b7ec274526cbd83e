if 0 then begin if 1 then print("inner\n") end else print("outer\n");
