void f(void)
{
  x = a[hash(key+1) % size];
  x = a[g(b[i + 1]+2)];
}
