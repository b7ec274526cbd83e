while 0 do print(1 / 0);
if 2 > 1 then print(1) else print(2);
