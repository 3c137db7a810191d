/** Style sheets are imported for their effect, and the bundler sees to them. */
declare module "*.css";
