name: Vzorové plynovody, a.s.
commodity: gas
