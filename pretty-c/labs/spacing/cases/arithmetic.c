void f(void)
{
  a[i + 1] = a[i - 1]+1;
  x = m[row * width + column];
  x = a[n / 2]*a[n % 2];
}
