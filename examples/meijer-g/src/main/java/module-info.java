/** Leave this file out to use the class path. */
module org.example.meijerg {
  requires dev.mellin.special;
}
