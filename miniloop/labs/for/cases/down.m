int i;
for i = 2 downto -2 do print(i, " ");
print("last ", i, "\n");
