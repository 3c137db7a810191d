const { Namer } = require("@parcel/plugin");

// A Parcel namer, named in .parcelrc. Left alone, Parcel names both of the page's scripts after the checkout's folder.
module.exports = new Namer({
  name({ bundle }) {
    const isRenderer = /[\\/]gpu[\\/]renderer\.ts$/.test(bundle.getMainEntry()?.filePath ?? "");
    return isRenderer ? `renderer.${bundle.hashReference}.js` : null;
  },
});
