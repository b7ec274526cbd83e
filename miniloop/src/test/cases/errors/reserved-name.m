int __temp;
__temp = 1;
