void f(void)
{
  x = a[sizeof(n+1) - 1];
}
