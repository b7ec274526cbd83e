void f(void)
{
  x = a[i + 1<n?i + 1:0];
  x = a[h>>4&mask];
  x = a[i+=2];
}
