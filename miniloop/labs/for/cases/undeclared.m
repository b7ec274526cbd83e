int i;
for i = 1 to 2 do print(i);
for count = 1 to 2 do print(i);
