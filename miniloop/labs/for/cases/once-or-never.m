int i;
for i = 4 to 4 do print("once ");
for i = 5 to 4 do print("never ");
print(i, " ");
for i = 3 downto 4 do print("never ");
print(i, "\n");
