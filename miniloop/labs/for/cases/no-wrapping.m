int i;
for i = 32766 to 32767 do print(i, " ");
for i = -32767 downto -32767 - 1 do print(i, " ");
print("end\n");
