void f(void)
{
  x = a[i - -1];
  x = a[n / *p];
  x = a[0xE + 1];
  x = a[i + -1];
}
