/** Leave this file out to use the class path. */
module org.example.claims {
  requires dev.mellin.validation;
}
