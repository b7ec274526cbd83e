void f(void)
{
  x = a[i + 1];
}
