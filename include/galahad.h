/* Every package. */

#ifndef GALAHAD_H
#define GALAHAD_H

#include "galahad_arc.h"
#include "galahad_bsc.h"
#include "galahad_cat.h"
#include "galahad_dps.h"
#include "galahad_eqp.h"
#include "galahad_fdc.h"
#include "galahad_glrt.h"
#include "galahad_gltr.h"
#include "galahad_icfs.h"
#include "galahad_ir.h"
#include "galahad_l2rt.h"
#include "galahad_lsrt.h"
#include "galahad_lstr.h"
#include "galahad_miqr.h"
#include "galahad_nrek.h"
#include "galahad_psls.h"
#include "galahad_rqs.h"
#include "galahad_sbls.h"
#include "galahad_sls.h"
#include "galahad_trek.h"
#include "galahad_trs.h"
#include "galahad_tru.h"
#include "galahad_ugo.h"
#include "galahad_uls.h"
#include "galahad_version.h"

#endif
