package org.galahad4j.linear.sls;

import org.galahad4j.foundation.Control;

/** The defaults of GALAHAD's options for METIS, which C callers find in their struct. None has an effect. */
final class NodendControl extends Control {
    String version = "5.2";
    boolean noMetis4Use5Instead = true;
    int metis4Ptype;
    int metis4Ctype = 3;
    int metis4Itype = 1;
    int metis4Rtype = 1;
    int metis4Dbglvl;
    int metis4Oflags = 1;
    int metis4Pfactor = -1;
    int metis4Nseps = 1;
    int metis5Ptype;
    int metis5Objtype = 2;
    int metis5Ctype = 1;
    int metis5Iptype = 2;
    int metis5Rtype = 2;
    int metis5Dbglvl;
    int metis5Niter = 10;
    int metis5Ncuts = -1;
    int metis5Seed = -1;
    int metis5No2hop;
    int metis5Minconn = -1;
    int metis5Contig = -1;
    int metis5Compress = 1;
    int metis5Ccorder;
    int metis5Pfactor;
    int metis5Nseps = 1;
    int metis5Ufactor = 200;
    int metis5Niparts = -1;
    int metis5Ondisk;
    int metis5Dropedges;
    int metis5Twohop = -1;
    int metis5Fast = -1;
}
