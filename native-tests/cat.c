#include "galahad_cat.h"

#define NAME(suffix) cat_##suffix
#define SECTION "CAT"

#include "minimizers.h"
