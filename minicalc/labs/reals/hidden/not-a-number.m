real minus = -4;
print(minus ** 0.5);
