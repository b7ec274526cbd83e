#ifdef __cplusplus
extern "C" {
#endif

BEGIN_DECLARATIONS

DEFINE_LIST(widget)
DEFINE_LIST(gadget)

EXPORT(int) visible(widget *w);
EXPORT(widget *)
also_visible(gadget *g);

struct object {
  OBJECT_HEAD
  int size;
};

#if NEW
int variant(int a, int b) {
#elif OLD
int variant(int a) {
#else
int variant(void) {
#endif
  UNUSED(a)
  BEGIN_CRITICAL
  *p = 1;
  END_CRITICAL
  list_for_each(p, head)
    visit(p);
  FOREACH(p, head) {
    visit(p);
  }
  if (a)
    TRACE(a)
  next();
  ONCE({
    start();
  });
#ifdef FAST
  if (can_hurry()) {
    hurry();
  } else
#endif
  if (a) {
    walk();
  }
#ifdef LOCKING
  if (lock()) {
#endif
    work();
#ifdef LOCKING
  }
#endif
}

#ifdef __cplusplus
}
#endif
