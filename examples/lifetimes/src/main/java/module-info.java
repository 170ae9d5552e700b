/** Leave this file out to use the class path. */
module org.example.lifetimes {
  requires dev.mellin.distributions;
}
