A (a∪b)*
