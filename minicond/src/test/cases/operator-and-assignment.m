int n = 17;
n %= 5;
n /= 2;
