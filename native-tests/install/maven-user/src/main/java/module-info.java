module user {
    requires org.galahad4j;
}
