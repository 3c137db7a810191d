const { Packager } = require("@parcel/plugin");

// A Parcel packager, named in .parcelrc. What bundle-worker.cjs has made is whole, and needs none of Parcel's runtime.
module.exports = new Packager({
  package: async ({ bundle }) => ({ contents: await bundle.getMainEntry().getCode() }),
});
