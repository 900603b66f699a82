/* The name that older manuals give to this header. */

#include "galahad_eqp.h"
