void f(void)
{
  x = ring[(head + 1) % size];
  x = (a[i + 1]+2)*3;
}
