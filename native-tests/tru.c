#include "galahad_tru.h"

#define NAME(suffix) tru_##suffix
#define SECTION "TRU"

#include "minimizers.h"
