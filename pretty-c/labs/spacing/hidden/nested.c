void f(void)
{
  x = a[b[i + 1] - 1][j * 2]-1;
  x = a[((i + 1) * (j - 1)) / 2];
}
