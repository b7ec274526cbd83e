void f(void)
{
  x = end[- 1 - n];
  x = a[* p * 2];
  x = a[i ++ * 2];
  x = a[(int) d + 1];
}
