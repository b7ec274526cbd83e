int first(int a, int b {
  int sum = a + b
  if (sum > 0 {
    sum = sum * ;
  }
  whlie (sum > 10) { sum--; }
  switch (sum) {
    case 1: int half = 0;
    default:
  }
  return sum @ 2;
}

static extern long char both;
int huge = 18446744073709551616;
