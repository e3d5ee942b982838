package shop

type Order struct {
	ID   int
	Paid bool
}

type Store interface {
	Find(id int) Order
	Save(order Order) error
}

func Pay(store Store, id int) error {
	order := store.Find(id)
	order.Paid = true
	return store.Save(order)
}
