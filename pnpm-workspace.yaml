packages:
  - packages/*
  - playground

# The @void scope on the public registry is not ours: nothing may be fetched from it as a peer.
autoInstallPeers: false
