int debug = 0, level = 1;
if debug > 0 then level = 3;
print(level * 10 + level, "\n");
