here: print(1);
print(2);
here: print(3);
