int z;
if z then print(1 / z) else print("safe\n");
if 1 then z = 2 else z = 9223372036854775807 + 1;
print(z, "\n");
