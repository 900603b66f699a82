/* Structs of packages that this library does not offer by themselves. They lie inside the public
 * structs, so their layouts are part of the binary interface. */

#ifndef GALAHAD_EXTERNAL_H
#define GALAHAD_EXTERNAL_H

#include "galahad_precision.h"

/* Some of GALAHAD's headers add the precision to these names. */
#define ma57_ainfo_d ma57_ainfo
#define ma57_finfo_d ma57_finfo
#define ma57_sinfo_d ma57_sinfo
#define ma77_info_d ma77_info
#define ma86_info_d ma86_info
#define ma87_info_d ma87_info
#define ma97_info_d ma97_info
#define mc64_info_d mc64_info
#define mc68_info_i mc68_info
#define ma48_ainfo_d ma48_ainfo
#define ma48_finfo_d ma48_finfo
#define ma48_sinfo_d ma48_sinfo
#define mi28_control_d mi28_control
#define mi28_info_d mi28_info

struct nodend_control_type {
    bool f_indexing;
    char version[31];
    ipc_ error;
    ipc_ out;
    ipc_ print_level;
    bool no_metis_4_use_5_instead;
    char prefix[31];
    ipc_ metis4_ptype;
    ipc_ metis4_ctype;
    ipc_ metis4_itype;
    ipc_ metis4_rtype;
    ipc_ metis4_dbglvl;
    ipc_ metis4_oflags;
    ipc_ metis4_pfactor;
    ipc_ metis4_nseps;
    ipc_ metis5_ptype;
    ipc_ metis5_objtype;
    ipc_ metis5_ctype;
    ipc_ metis5_iptype;
    ipc_ metis5_rtype;
    ipc_ metis5_dbglvl;
    ipc_ metis5_niter;
    ipc_ metis5_ncuts;
    ipc_ metis5_seed;
    ipc_ metis5_no2hop;
    ipc_ metis5_minconn;
    ipc_ metis5_contig;
    ipc_ metis5_compress;
    ipc_ metis5_ccorder;
    ipc_ metis5_pfactor;
    ipc_ metis5_nseps;
    ipc_ metis5_ufactor;
    ipc_ metis5_niparts;
    ipc_ metis5_ondisk;
    ipc_ metis5_dropedges;
    ipc_ metis5_twohop;
    ipc_ metis5_fast;
};

struct sils_ainfo_type {
    ipc_ flag;
    ipc_ more;
    ipc_ nsteps;
    ipc_ nrltot;
    ipc_ nirtot;
    ipc_ nrlnec;
    ipc_ nirnec;
    ipc_ nrladu;
    ipc_ niradu;
    ipc_ ncmpa;
    ipc_ oor;
    ipc_ dup;
    ipc_ maxfrt;
    ipc_ stat;
    ipc_ faulty;
    rpc_ opsa;
    rpc_ opse;
};

struct sils_finfo_type {
    ipc_ flag;
    ipc_ more;
    ipc_ maxfrt;
    ipc_ nebdu;
    ipc_ nrlbdu;
    ipc_ nirbdu;
    ipc_ nrltot;
    ipc_ nirtot;
    ipc_ nrlnec;
    ipc_ nirnec;
    ipc_ ncmpbr;
    ipc_ ncmpbi;
    ipc_ ntwo;
    ipc_ neig;
    ipc_ delay;
    ipc_ signc;
    ipc_ nstatic;
    ipc_ modstep;
    ipc_ rank;
    ipc_ stat;
    ipc_ faulty;
    ipc_ step;
    rpc_ opsa;
    rpc_ opse;
    rpc_ opsb;
    rpc_ maxchange;
    rpc_ smin;
    rpc_ smax;
};

struct sils_sinfo_type {
    ipc_ flag;
    ipc_ stat;
    rpc_ cond;
    rpc_ cond2;
    rpc_ berr;
    rpc_ berr2;
    rpc_ error;
};

struct ma57_ainfo {
    rpc_ opsa;
    rpc_ opse;
    ipc_ flag;
    ipc_ more;
    ipc_ nsteps;
    ipc_ nrltot;
    ipc_ nirtot;
    ipc_ nrlnec;
    ipc_ nirnec;
    ipc_ nrladu;
    ipc_ niradu;
    ipc_ ncmpa;
    ipc_ ordering;
    ipc_ oor;
    ipc_ dup;
    ipc_ maxfrt;
    ipc_ stat;
    ipc_ ispare[5];
    rpc_ rspare[10];
};

struct ma57_finfo {
    rpc_ opsa;
    rpc_ opse;
    rpc_ opsb;
    rpc_ maxchange;
    rpc_ smin;
    rpc_ smax;
    ipc_ flag;
    ipc_ more;
    ipc_ maxfrt;
    ipc_ nebdu;
    ipc_ nrlbdu;
    ipc_ nirbdu;
    ipc_ nrltot;
    ipc_ nirtot;
    ipc_ nrlnec;
    ipc_ nirnec;
    ipc_ ncmpbr;
    ipc_ ncmpbi;
    ipc_ ntwo;
    ipc_ neig;
    ipc_ delay;
    ipc_ signc;
    ipc_ static_;
    ipc_ modstep;
    ipc_ rank;
    ipc_ stat;
    ipc_ ispare[5];
    rpc_ rspare[10];
};

struct ma57_sinfo {
    rpc_ cond;
    rpc_ cond2;
    rpc_ berr;
    rpc_ berr2;
    rpc_ error;
    ipc_ flag;
    ipc_ stat;
    ipc_ ispare[5];
    rpc_ rspare[10];
};

struct ma77_info {
    rpc_ detlog;
    ipc_ detsign;
    ipc_ flag;
    ipc_ iostat;
    ipc_ matrix_dup;
    ipc_ matrix_rank;
    ipc_ matrix_outrange;
    ipc_ maxdepth;
    ipc_ maxfront;
    int64_t minstore;
    ipc_ ndelay;
    int64_t nfactor;
    int64_t nflops;
    ipc_ niter;
    ipc_ nsup;
    ipc_ num_neg;
    ipc_ num_nothresh;
    ipc_ num_perturbed;
    ipc_ ntwo;
    ipc_ stat;
    ipc_ index[4];
    int64_t nio_read[2];
    int64_t nio_write[2];
    int64_t nwd_read[2];
    int64_t nwd_write[2];
    ipc_ num_file[4];
    int64_t storage[4];
    ipc_ tree_nodes;
    ipc_ unit_restart;
    ipc_ unused;
    rpc_ usmall;
    ipc_ ispare[5];
    int64_t lspare[5];
    rpc_ rspare[5];
};

struct ma86_info {
    rpc_ detlog;
    ipc_ detsign;
    ipc_ flag;
    ipc_ matrix_rank;
    ipc_ maxdepth;
    ipc_ num_delay;
    int64_t num_factor;
    int64_t num_flops;
    ipc_ num_neg;
    ipc_ num_nodes;
    ipc_ num_nothresh;
    ipc_ num_perturbed;
    ipc_ num_two;
    ipc_ pool_size;
    ipc_ stat;
    rpc_ usmall;
};

struct ma87_info {
    rpc_ detlog;
    ipc_ flag;
    ipc_ maxdepth;
    int64_t num_factor;
    int64_t num_flops;
    ipc_ num_nodes;
    ipc_ pool_size;
    ipc_ stat;
    ipc_ num_zero;
    char unused[40];
};

struct ma97_info {
    ipc_ flag;
    ipc_ flag68;
    ipc_ flag77;
    ipc_ matrix_dup;
    ipc_ matrix_rank;
    ipc_ matrix_outrange;
    ipc_ matrix_missing_diag;
    ipc_ maxdepth;
    ipc_ maxfront;
    ipc_ num_delay;
    int64_t num_factor;
    int64_t num_flops;
    ipc_ num_neg;
    ipc_ num_sup;
    ipc_ num_two;
    ipc_ ordering;
    ipc_ stat;
    ipc_ maxsupernode;
    ipc_ ispare[4];
    rpc_ rspare[10];
};

struct nodend_time_type {
    rpc_ total;
    rpc_ metis;
    rpc_ clock_total;
    rpc_ clock_metis;
};

struct nodend_inform_type {
    ipc_ status;
    ipc_ alloc_status;
    char bad_alloc[81];
    char version[4];
    struct nodend_time_type time;
};

struct ssids_inform_type {
    ipc_ flag;
    ipc_ matrix_dup;
    ipc_ matrix_missing_diag;
    ipc_ matrix_outrange;
    ipc_ matrix_rank;
    ipc_ maxdepth;
    ipc_ maxfront;
    ipc_ maxsupernode;
    ipc_ num_delay;
    int64_t num_factor;
    int64_t num_flops;
    ipc_ num_neg;
    ipc_ num_sup;
    ipc_ num_two;
    ipc_ stat;
    ipc_ cuda_error;
    ipc_ cublas_error;
    struct nodend_inform_type nodend_inform;
    ipc_ not_first_pass;
    ipc_ not_second_pass;
    ipc_ nparts;
    int64_t cpu_flops;
    int64_t gpu_flops;
};

struct mc64_info {
    ipc_ flag;
    ipc_ more;
    ipc_ strucrank;
    ipc_ stat;
};

struct mc68_info {
    ipc_ flag;
    ipc_ iostat;
    ipc_ stat;
    ipc_ out_range;
    ipc_ duplicate;
    ipc_ n_compressions;
    ipc_ n_zero_eigs;
    int64_t l_workspace;
    ipc_ zb01_info;
    ipc_ n_dense_rows;
};

struct gls_ainfo_type {
    ipc_ flag;
    ipc_ more;
    ipc_ len_analyse;
    ipc_ len_factorize;
    ipc_ ncmpa;
    ipc_ rank;
    ipc_ drop;
    ipc_ struc_rank;
    ipc_ oor;
    ipc_ dup;
    ipc_ stat;
    ipc_ lblock;
    ipc_ sblock;
    ipc_ tblock;
    rpc_ ops;
};

struct gls_finfo_type {
    ipc_ flag;
    ipc_ more;
    ipc_ size_factor;
    ipc_ len_factorize;
    ipc_ drop;
    ipc_ rank;
    ipc_ stat;
    rpc_ ops;
};

struct gls_sinfo_type {
    ipc_ flag;
    ipc_ more;
    ipc_ stat;
};

struct ma48_ainfo {
    rpc_ ops;
    ipc_ flag;
    ipc_ more;
    int64_t lena_analyse;
    int64_t lenj_analyse;
    int64_t lena_factorize;
    int64_t leni_factorize;
    ipc_ ncmpa;
    ipc_ rank;
    int64_t drop;
    ipc_ struc_rank;
    int64_t oor;
    int64_t dup;
    ipc_ stat;
    ipc_ lblock;
    ipc_ sblock;
    int64_t tblock;
};

struct ma48_finfo {
    rpc_ ops;
    ipc_ flag;
    ipc_ more;
    int64_t size_factor;
    int64_t lena_factorize;
    int64_t leni_factorize;
    int64_t drop;
    ipc_ rank;
    ipc_ stat;
};

struct ma48_sinfo {
    ipc_ flag;
    ipc_ more;
    ipc_ stat;
};

struct mi28_control {
    ipc_ f_arrays;
    rpc_ alpha;
    bool check;
    ipc_ iorder;
    ipc_ iscale;
    rpc_ lowalpha;
    ipc_ maxshift;
    bool rrt;
    rpc_ shift_factor;
    rpc_ shift_factor2;
    rpc_ small;
    rpc_ tau1;
    rpc_ tau2;
    ipc_ unit_error;
    ipc_ unit_warning;
};

struct mi28_info {
    ipc_ band_after;
    ipc_ band_before;
    ipc_ dup;
    ipc_ flag;
    ipc_ flag61;
    ipc_ flag64;
    ipc_ flag68;
    ipc_ flag77;
    ipc_ nrestart;
    ipc_ nshift;
    ipc_ oor;
    rpc_ profile_before;
    rpc_ profile_after;
    int64_t size_r;
    ipc_ stat;
    rpc_ alpha;
};

struct lms_control_type {
    bool f_indexing;
    ipc_ error;
    ipc_ out;
    ipc_ print_level;
    ipc_ memory_length;
    ipc_ method;
    bool any_method;
    bool space_critical;
    bool deallocate_error_fatal;
    char prefix[31];
};

struct sha_control_type {
    bool f_indexing;
    ipc_ error;
    ipc_ out;
    ipc_ print_level;
    ipc_ approximation_algorithm;
    ipc_ dense_linear_solver;
    ipc_ extra_differences;
    ipc_ sparse_row;
    ipc_ recursion_max;
    ipc_ recursion_entries_required;
    bool average_off_diagonals;
    bool space_critical;
    bool deallocate_error_fatal;
    char prefix[31];
};

struct lms_time_type {
    rpc_ total;
    rpc_ setup;
    rpc_ form;
    rpc_ apply;
    rpc_ clock_total;
    rpc_ clock_setup;
    rpc_ clock_form;
    rpc_ clock_apply;
};

struct lms_inform_type {
    ipc_ status;
    ipc_ alloc_status;
    ipc_ length;
    bool updates_skipped;
    char bad_alloc[81];
    struct lms_time_type time;
};

struct sha_inform_type {
    ipc_ status;
    ipc_ alloc_status;
    ipc_ max_degree;
    ipc_ differences_needed;
    ipc_ max_reduced_degree;
    ipc_ approximation_algorithm_used;
    ipc_ bad_row;
    rpc_ max_off_diagonal_difference;
    char bad_alloc[81];
};

struct sec_control_type {
    bool f_indexing;
    ipc_ error;
    ipc_ out;
    ipc_ print_level;
    rpc_ h_initial;
    rpc_ update_skip_tol;
    char prefix[31];
};

struct sec_inform_type {
    ipc_ status;
};

#endif
